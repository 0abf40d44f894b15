// Opens each file in headless Chromium at the width of a phone, with every fold open. It fails on a
// maths error, on a page that scrolls sideways, and on a page that asks for any other file.
import { pathToFileURL } from "node:url";
import { launch, PHONE } from "./chromium.mjs";

// Runs inside the page. `plain-maths` is what workings writes when it cannot make MathML.
function inspect() {
  for (const fold of document.querySelectorAll("details")) fold.open = true;
  const broken = [...document.querySelectorAll("merror, .plain-maths")];
  const faults = broken.map((element) => `maths error: ${element.textContent.slice(0, 100)}`);
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.push(`scrolls sideways: ${scrollWidth}px in ${clientWidth}px`);
  return faults;
}

const files = process.argv.slice(2);
const browser = await launch();
try {
  const page = await browser.newPage();
  await page.setViewport(PHONE);
  await page.setRequestInterception(true);
  let address, requests;
  page.on("request", (request) => {
    if (request.url() === address || request.url().startsWith("data:")) return request.continue();
    requests.push(`is not self-contained: ${request.url()}`);
    return request.abort();
  });
  for (const file of files) {
    [address, requests] = [pathToFileURL(file).href, []];
    await page.goto(address, { timeout: 180_000 });
    for (const fault of [...(await page.evaluate(inspect)).slice(-5), ...requests]) {
      console.log(`${file}: ${fault}`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
}
console.log(`HTML: Chromium opened ${files.length} pages${process.exitCode ? ", and the check fails" : ""}`);
