// Carries a call to `workings serve`. The static build replaces this file.

/**
 * @param {string} request
 * @returns {Promise<string>}
 */
export async function send(request) {
  try {
    return await (await fetch("call", { method: "POST", body: request })).text();
  } catch {
    throw new Error("the server does not answer, so start `workings serve` again");
  }
}
