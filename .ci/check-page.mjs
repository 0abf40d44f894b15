// Drives the page through its three uses, from the server and as static files.
// Usage: check-page.mjs BINARY SITE NATIVE_OUTPUT [FOLDER_FOR_SCREENSHOTS]
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { launch, PHONE } from "./chromium.mjs";

const [binary, site, native, screenshots] = process.argv.slice(2);
const DESKTOP = { width: 1280, height: 800 };
const HOSTILE = `title = "<img src=x onerror='window.hacked = 1'>"
[[exercise]]
kind = "gcd"
ring = "Z"
f = 84
g = 54
vary = false
statement = "<script>window.hacked = 1</script> [a](javascript:void(0)) ![b](https://example.invalid/b.png) ![picture](docs/page.png)"
`;

async function open(browser, address) {
  const page = await (await browser.createBrowserContext()).newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    if (![address, "data:", "blob:"].some((own) => request.url().startsWith(own))) faults.push(`asks for ${request.url()}`);
  });
  await page.evaluateOnNewDocument(() => (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  await page.setViewport(DESKTOP);
  await page.goto(address);
  const sees = (selector, words) =>
    page.waitForFunction((s, w) => [...document.querySelectorAll(s)].some((it) => it.checkVisibility() && it.textContent.includes(w)), {}, selector, words);
  const put = (selector, text) =>
    page.$eval(selector, (control, value) => Object.assign(control, { value }).dispatchEvent(new Event("input", { bubbles: true })), text);
  const press = async (selector) => {
    await page.focus(selector);
    await page.keyboard.press("Enter");
  };
  const copies = async (selector) => {
    await page.evaluate(() => (window.copied = ""));
    await press(selector);
    return (await page.waitForFunction(() => window.copied)).jsonValue();
  };
  // At both widths, with a theme each.
  const inspect = async (name) => {
    await page.evaluate(axe.source);
    for (const size of [DESKTOP, PHONE]) {
      await page.setViewport(size);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`), [], name);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} scrolls sideways`);
      if (screenshots) await page.screenshot({ path: join(screenshots, `${name}-${size.width}.png`), fullPage: true });
      await press("#theme");
    }
    await page.setViewport(DESKTOP);
  };
  return { page, faults, sees, put, press, copies, inspect };
}

async function solves({ page, sees, put, press, copies, inspect }) {
  await sees("#pages", "Find");
  for (const kind of await page.$$eval("#kind option", (options) => options.map(({ value }) => value))) {
    await page.select("#kind", kind);
    await page.waitForFunction((name) => location.hash.includes(`kind=${name}&`), {}, kind);
    assert.ok(await page.$("#pages .hint ~ .answer[hidden]"), `the example of ${kind} has a hint and a hidden answer`);
  }
  await page.select("#kind", "bezout");
  await put("#given-f", "x² + ?");
  await sees("#given-f-messages mark", "?");
  await inspect("mistyped");
  await put("#given-ring", "Z");
  await put("#given-g", "323");
  await put("#given-f", "391");
  await sees("#pages", "391");
  await press("#hint");
  await sees(".hint[open]", "Hint");
  await press("#step");
  await sees("#pages p", "Solution.");
  assert.ok(await page.$(".answer[hidden]"));
  await press("#all");
  await sees(".answer", "17");
  await inspect("solve");
  assert.match(await copies("#copy-tex"), /\\documentclass/);
  assert.match(await copies("#copy-md"), /\*\*Answer/);
  await page.goto(await copies("#copy-link"));
  await page.reload();
  await sees("#pages", "391");

  // Work past a limit is refused, and the next call is answered.
  await page.select("#kind", "factor");
  await put("#given-ring", "Z_1000003[x]");
  await put("#given-f", "x^4000 + 3x^1234 + x + 7");
  await sees(".message.error", "limit");
  await put("#given-f", "x^2 - 77");
  await sees("#pages", "77");
}

async function writesAndPractises({ page, sees, put, press, copies, inspect }) {
  await press('a[href="#sheet"]');
  await sees("#pages", "Tutorial 1");
  await inspect("sheet");
  const example = await page.$eval("#text", ({ value }) => value);
  await put("#text", example.replace("bezout", "bezuot"));
  await sees("#messages mark", "bezuot");
  await put("#text", "# Notes\n\n```exercise\nkind = 'totient'\nn = 360\n```\n");
  await page.reload();
  await sees(".answer", "96");
  await page.select("#edition", "questions");
  await page.waitForFunction(() => !document.querySelector(".answer"));

  await put("#text", HOSTILE);
  await sees("#pages", "[picture]");
  const hostile = await copies("#copy-practice");
  await put("#text", example);
  await page.goto(await copies("#copy-practice"));
  await sees(".attempt", "Your answer");
  const first = await page.$eval("#pages", ({ textContent }) => textContent);
  await press("#fresh");
  await page.waitForFunction((old) => document.querySelector("#pages").textContent !== old, {}, first);
  await put(".attempt input", "p = 1, q = 1");
  await put(".attempt textarea", "12 = 2*5 + 3");
  await press(".attempt input");
  await sees(".verdict", "Line 1");
  await inspect("practise");

  await page.goto(hostile);
  await sees("#pages", "[picture]");
  assert.equal(await page.$("#pages :is(script, img, [href^='javascript'])"), null);
  await put(".attempt input", "3");
  await press(".attempt input");
  await sees(".verdict[data-outcome='wrong']", "not the greatest");
  await put(".attempt input", "6");
  await page.reload();
  await sees(".attempt", "Your answer");
  await press(".attempt input");
  await sees(".verdict[data-outcome='right']", "Right");
  assert.equal(await page.evaluate(() => window.hacked), undefined);
  await page.goto(hostile.slice(0, -9));
  await sees(".message.error", "cut short");
}

async function matchesNative({ page }) {
  const call = (request) => page.evaluate(async (it) => (await import("./call.js")).call("render", it), request);
  const sheets = readdirSync("exercises").filter((name) => name.endsWith(".toml"));
  for (const name of sheets) {
    for (const format of ["md", "tex", "html", "json"]) {
      const reply = await call({ input: { sheet: readFileSync(join("exercises", name), "utf8") }, format });
      assert.ok(reply.ok, `${name}: ${JSON.stringify(reply.messages)}`);
      const expected = readFileSync(join(native, name.replace(/toml$/, format)), "utf8");
      assert.deepEqual(reply.document.split("\n"), expected.split("\n"), `${name} as ${format}`);
    }
  }
  const packed = readdirSync(site).reduce((sum, name) => sum + gzipSync(readFileSync(join(site, name))).length, 0);
  assert.ok(packed < 2.5e6, `the page takes ${packed} bytes gzipped`);
  const givens = { code: "bch", field: "GF(16)", t: "2", word: "10011 10000 00000" };
  const start = performance.now();
  await call({ input: { problem: { kind: "decode", givens } }, format: "html" });
  console.log(`WebAssembly: ${sheets.length} sheets match, ${packed} bytes gzipped, a BCH decoding in ${Math.round(performance.now() - start)} ms`);
}

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };
const host = createServer(({ url }, response) => {
  const file = join(site, url.endsWith("/") ? "index.html" : basename(url));
  if (existsSync(file)) response.writeHead(200, { "content-type": TYPES[extname(file)] }).end(readFileSync(file));
  else response.writeHead(404).end();
}).listen(0, "127.0.0.1");
const server = spawn(binary, ["serve", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
const [[served], browser] = await Promise.all([once(server.stdout, "data"), launch()]);
try {
  const addresses = { server: String(served).trim(), static: `http://127.0.0.1:${host.address().port}/course/` };
  for (const [name, address] of Object.entries(addresses)) {
    const tools = await open(browser, address);
    await solves(tools);
    await writesAndPractises(tools);
    if (name === "static") await matchesNative(tools);
    assert.deepEqual(tools.faults, []);
    console.log(`page (${name}): solves, writes a sheet and practises`);
  }
} finally {
  await browser.close();
  server.kill();
  host.close();
}
