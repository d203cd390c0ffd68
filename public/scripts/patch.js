// Tells idiomorph which parts of the page belong to the user. These run for
// every node of every patch, too often to cross into Go.

import { Idiomorph } from "idiomorph";

const typedIn = "textarea, input:not([type=checkbox], [type=radio], [type=range], [type=button], [type=submit])";

/**
 * Makes the children of root match html.
 * @param {Element} root
 * @param {string} html
 */
export function patch(root, html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const wanted = template.content;

  // Closing a dialog, unlike removing it, gives the focus back to its opener.
  for (const dialog of modals(root)) if (!modals(wanted).some((kept) => kept.id === dialog.id)) dialog.close();
  const focused = document.activeElement;
  for (const old of root.querySelectorAll("[data-retired]")) old.remove();
  if (isAllNew(wanted, root)) root.replaceChildren(wanted);
  else Idiomorph.morph(root, wanted, { morphStyle: "innerHTML", callbacks: { beforeNodeMorphed, ...uncopied() } });
  if (focused?.id && document.activeElement === document.body) {
    document.getElementById(focused.id)?.focus({ preventScroll: true });
  }
  for (const dialog of modals(root)) if (!dialog.open) dialog.showModal();
}

/**
 * Leaves the children of root in sight, as a mere picture, until they are next patched.
 * @param {Element} root
 */
export function retire(root) {
  for (const child of root.children) {
    child.setAttribute("data-retired", "");
    child.setAttribute("aria-hidden", "true");
  }
}

/**
 * Whether idiomorph would keep nothing of root's children. It would copy their replacement node by node.
 * @param {DocumentFragment} wanted
 * @param {Element} root
 */
function isAllNew(wanted, root) {
  if (wanted.childNodes.length !== 1 || !wanted.firstElementChild?.id) return false;
  return !withIds(wanted).some(({ id }) => root.contains(document.getElementById(id)));
}

/** Callbacks that move the content of a new part of the page into place, where idiomorph would copy it. */
function uncopied() {
  const content = document.createDocumentFragment();
  return {
    /** @param {Node} node */
    beforeNodeAdded(node) {
      const isPart = node instanceof Element && node.matches("section, div");
      if (isPart && ![node, ...withIds(node)].some(({ id }) => id && document.getElementById(id))) content.append(...node.childNodes);
      return true;
    },
    /** @param {Node} node */
    afterNodeAdded(node) {
      if (content.hasChildNodes()) node.appendChild(content);
    },
  };
}

/** @param {ParentNode} parent */
const withIds = (parent) => [...parent.querySelectorAll("[id]")];

/** @param {ParentNode} parent */
const modals = (parent) => [...parent.querySelectorAll("dialog")].filter((dialog) => dialog.hasAttribute("data-modal"));

/**
 * @param {Node} live
 * @param {Node} wanted
 * @returns {boolean} Whether idiomorph should go on with this node.
 */
function beforeNodeMorphed(live, wanted) {
  if (!(live instanceof Element && wanted instanceof Element)) return true;
  if (live.hasAttribute("data-dragging")) wanted.setAttribute("data-dragging", "");
  if (live.matches("dialog[data-modal], details")) {
    wanted.toggleAttribute("open", live.hasAttribute("open"));
  }
  if (keepsValue(live, wanted)) {
    for (const name of live.getAttributeNames()) if (!wanted.hasAttribute(name)) live.removeAttribute(name);
    for (const { name, value } of wanted.attributes) if (live.getAttribute(name) !== value) live.setAttribute(name, value);
    return false;
  }
  // Equal markup means no work, except that a control's state is not in its markup.
  return !live.isEqualNode(wanted) || stateOf(live) !== stateOf(wanted);
}

/**
 * Describes what the controls in an element hold, but for those that a patch leaves alone.
 * @param {Element} element
 */
function stateOf(element) {
  if (element instanceof HTMLOptionElement) return element.selected;
  const controls = [element, ...element.querySelectorAll("input, textarea, select")].filter((control) => !control.hasAttribute("data-keep"));
  return JSON.stringify(controls.map((control) => ["value" in control && control.value, "checked" in control && control.checked]));
}

/**
 * @param {Element} live
 * @param {Element} wanted
 */
function keepsValue(live, wanted) {
  if (live.hasAttribute("data-keep")) return true;
  if (live !== document.activeElement) return false;
  // A slider in mid-drag stays under the pointer unless the app moves it.
  return live.matches(typedIn) || (live.matches("[type=range]") && live.getAttribute("value") === wanted.getAttribute("value"));
}
