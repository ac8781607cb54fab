// What the scripts of every page share. Only markup that a template has escaped may go into innerHTML.
export const language = document.documentElement.lang;
export const t = JSON.parse(document.getElementById("phrases").textContent);
export const $ = (selector, root = document) => root.querySelector(selector);
export const $$ = (selector, root = document) => [...root.querySelectorAll(selector)];

export const CASE_KEY = "shaftwise.case";
export const openCase = () => localStorage.getItem(CASE_KEY) ?? "";
export const keepCase = text => localStorage.setItem(CASE_KEY, text);

/** The server said no. Each of `errors` has text, message, key, file and line. */
class Refusal extends Error {
  constructor(errors) {
    super(errors.map(error => error.text).join("\n"));
    this.errors = errors;
  }
}

/** An element with these properties. Children that are strings become text. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

async function send(path, body) {
  const address = new URL(path, location.href);
  address.searchParams.set("lang", language);
  const content = body instanceof FormData
    ? { body }
    : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const offline = [{ text: t.offline, message: t.offline }];
  const response = await fetch(address, { method: "POST", ...content }).catch(() => null);
  if (response?.ok) return response;
  throw new Refusal((await response?.json().catch(() => null))?.errors ?? offline);
}

/** Posts an object or FormData, and resolves to the JSON answer. Throws a Refusal. */
export const post = async (path, body) => (await send(path, body)).json();

export function saveFile(blob, name) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Posts, and saves the attachment that comes back. */
export async function download(path, body) {
  const response = await send(path, body);
  saveFile(await response.blob(), decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]));
}

/** Shows a Refusal in `box`, or clears the box when there is none. */
export function showErrors(box, refusal) {
  const errors = refusal ? refusal.errors ?? [{ text: String(refusal) }] : [];
  box.replaceChildren(...errors.map(error => element("p", { className: "notice bad", role: "alert" }, error.text)));
}
