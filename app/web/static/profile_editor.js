// Editing one file of the profile. The draft stays in localStorage until it is saved or discarded.
import { $, element, language, openCase, post, showErrors, t } from "./common.js";
import { gridView, textView } from "./draft_views.js";
import { draftKey, offerAdoption } from "./own_profile.js";

const opened = JSON.parse($("#opened").textContent);
const key = draftKey(opened.folder, opened.draft.file);
const view = (typeof opened.draft.content === "string" ? textView : gridView)($("#content"), content => edit(content));
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
let original = opened.draft;
// A kept draft holds the stamp that it began from, so a change on disk is noticed across a reload too.
let draft = JSON.parse(localStorage.getItem(key))?.draft ?? original;
// What this tab last kept, so that it never drops the draft of another tab.
let kept = draft;
let isBusy = false;

function refresh() {
  const isEdited = !same(draft.content, original.content);
  if (isEdited) localStorage.setItem(key, JSON.stringify({ draft, query: location.search.slice(1) }));
  else if (same(JSON.parse(localStorage.getItem(key))?.draft, kept)) localStorage.removeItem(key);
  kept = draft;
  $("#unsaved").hidden = $("#discard").hidden = !isEdited;
  $("#content").inert = draft.content === null;
  $("#removal").hidden = draft.content !== null || !isEdited;
  $("#copy").hidden = Boolean(draft.stamp) || draft.content === null;
  if ($("#remove")) $("#remove").hidden = !draft.stamp || draft.content === null;
  $("#save").disabled = true;
  $("#saved").hidden = $("#conflict").hidden = true;
  $("#trial").classList.add("stale");
  view.mark([]);
}

function edit(content) {
  draft = { ...draft, content };
  refresh();
}

function load(other) {
  draft = other;
  view.show(draft.content ?? original.content ?? opened.draft.content);
  refresh();
}

async function working(action) {
  if (isBusy) return;
  document.body.ariaBusy = isBusy = true;
  showErrors($("#errors"));
  try {
    await action();
  } catch (refusal) {
    showErrors($("#errors"), refusal);
  } finally {
    document.body.ariaBusy = isBusy = false;
    $("aside").scrollTop = 0;
  }
}

function showTrial(trial) {
  $("#trial").innerHTML = trial.html;
  $("#trial").classList.remove("stale");
  $("#save").disabled = trial.broken;
  view.mark(trial.lines);
}

const tryDraft = () => working(async () => {
  const sent = draft;
  $("#hint").hidden = $("#saved").hidden = true;
  $("#trial").replaceChildren(element("p", { className: "notice" }, t.edit_trying));
  const trial = await post("/profile/try", { draft, case: openCase() }).finally(() => $("#trial").replaceChildren());
  if (sent === draft) showTrial(trial);
  else $("#hint").hidden = false;
});

const save = () => working(async () => {
  const sent = draft, answer = await post("/profile/save", { draft });
  if (answer.conflict) return showConflict(answer);
  if (!answer.saved) return showTrial(answer);
  // What was typed while the server worked stays a draft.
  const isCurrent = sent === draft;
  original = { ...sent, stamp: answer.stamp };
  draft = { ...draft, stamp: answer.stamp };
  refresh();
  showVersions(answer.versions);
  if (!isCurrent) return;
  $("#trial").classList.remove("stale");
  $("#saved").hidden = false;
  offerAdoption();
  $("#saved").focus();
});

function showConflict({ conflict, theirs, difference }) {
  const box = $("#conflict");
  $(".notice", box).textContent = conflict;
  $("pre", box).textContent = theirs.content === null ? t.edit_gone : difference;
  $("#overwrite").onclick = () => {
    draft = { ...draft, stamp: theirs.stamp };
    save();
  };
  $("#theirs").onclick = () => mayDrop() && load(original = theirs);
  box.hidden = false;
  box.focus();
}

const mayDrop = () => same(draft.content, original.content) || draft.content === null || confirm(t.edit_confirm);

function showVersions(versions) {
  const restore = version => async () => {
    if (!mayDrop()) return;
    await working(async () => load({ ...await post("/profile/open", { file: draft.file, version }), stamp: original.stamp }));
    if (!$("#errors").children.length) tryDraft();
  };
  $("#versions").hidden = !versions.length;
  $("#versions ul").replaceChildren(...versions.map(({ id, at }) => element("li", {}, element("button",
    { className: "link", onclick: restore(id) }, `${t.edit_until} ${new Date(at).toLocaleString(language)}`))));
}

$("#try").onclick = tryDraft;
$("#save").onclick = save;
$("#discard").onclick = () => {
  if (!mayDrop()) return;
  load(original);
  $("#trial").replaceChildren();
  $("#try").focus();
};
$("#remove")?.addEventListener("click", () => {
  if (!mayDrop()) return;
  edit(null);
  $("#try").focus();
  tryDraft();
});
$("#trial").onclick = event => event.target.dataset.line && view.goTo(Number(event.target.dataset.line));
addEventListener("keydown", event => {
  // By code, as the Russian layout has another letter on that key.
  if (!(event.ctrlKey || event.metaKey) || !(event.key === "Enter" || event.code === "KeyS")) return;
  event.preventDefault();
  (event.key === "Enter" || $("#save").disabled ? tryDraft : save)();
});

load(draft);
showVersions(opened.versions);
if (typeof draft.content === "string") view.goTo(opened.line || 1);
