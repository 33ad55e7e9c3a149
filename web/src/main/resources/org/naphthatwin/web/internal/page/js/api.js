// The server's routes, and how a refusal reaches the user.

import { notify } from "./dom.js";

async function answer(response) {
  const body = await (response.ok ? response.json() : response.json().catch(() => ({})));
  const { ok, status } = response;
  if (!ok) throw Object.assign(new Error(body.error ?? `The server answered ${status}`), { status });
  return body;
}

export const get = (path, millis = 15000) =>
  fetch(`api/${path}`, { signal: AbortSignal.timeout(millis) }).then(answer);

export const post = (path, body = {}) =>
  fetch(`api/${path}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Requested-With": "ntwin" },
    body: JSON.stringify(body),
  }).then(answer, () => Promise.reject(new Error("No connection to the server")));

/** Posts a request. A refusal is shown, and gives undefined. */
export const request = (path, body) => post(path, body).catch((error) => notify(error.message, true));

/** Writes a value given in the unit that the page shows. */
export const write = (point, value) =>
  request("write", { id: point.id, value: point.type === "number" ? value / point.scale : value });

export const call = (id, ...args) => request("call", { id, arguments: args }).then((reply) => reply?.results);
