"use strict";
// Without scripts, all steps stand one below the other.
const steps = [...document.querySelectorAll("section")];
const [back, place, next] = ["back", "place", "next"].map(id => document.getElementById(id));
let current = 0;

function show(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  steps.forEach((step, each) => { step.hidden = each !== current; });
  place.textContent = `${current + 1} / ${steps.length}`;
  back.disabled = current === 0;
  next.disabled = current === steps.length - 1;
  scrollTo(0, 0);
}

// As numberOf and lettersOf in the program.
function numberOf(typed) {
  const [upper, lower = "1", ...more] = typed.replace(/\p{L}+\.?\s*$/u, "").replace(/[,。]/g, ".").split("/");
  return upper.trim() === "" || more.length > 0 ? NaN : Number(upper) / Number(lower);
}

function isRight(blank) {
  const right = blank.dataset.right.split(" ");
  if (blank.dataset.kind === "place") {
    const row = right[Math.floor(blank.dataset.y * right.length)] || "";
    return row[Math.floor(blank.dataset.x * row.length)] === "1";
  }
  const given = (blank.querySelector("input:checked, input:not([type])")?.value || "").normalize("NFKC");
  return blank.dataset.kind === "number"
    ? Math.abs(numberOf(given) - right[0]) <= Number(blank.dataset.tolerance)
    : right.includes(given.toUpperCase().replace(/[^\p{L}\p{N}]/gu, ""));
}

for (const form of document.forms) {
  form.addEventListener("submit", event => {
    event.preventDefault();
    const words = document.querySelector("main").dataset;
    const working = form.nextElementSibling;
    working.querySelector("output").textContent =
      [...form.querySelectorAll("fieldset")].every(isRight) ? words.right : words.wrong;
    working.hidden = false;
    working.firstElementChild.scrollIntoView({block: "center"});
  });
}

for (const blank of document.querySelectorAll("[data-kind=place]")) {
  const map = blank.closest("section").querySelector("figure");
  const mark = Object.assign(document.createElement("span"), {className: "mark"});
  map.addEventListener("click", event => {
    const box = map.getBoundingClientRect();
    blank.dataset.x = (event.clientX - box.left) / box.width;
    blank.dataset.y = (event.clientY - box.top) / box.height;
    mark.style.left = `${100 * blank.dataset.x}%`;
    mark.style.top = `${100 * blank.dataset.y}%`;
    map.append(mark);
  });
}

back.addEventListener("click", () => show(current - 1));
next.addEventListener("click", () => show(current + 1));
addEventListener("keydown", event => {
  const by = {ArrowLeft: -1, ArrowRight: 1}[event.key];
  if (by && !event.altKey && event.target.tagName !== "INPUT") {
    show(current + by);
  }
});
document.querySelector("nav").hidden = false;
show(0);
