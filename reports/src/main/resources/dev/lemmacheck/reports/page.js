// The page reads without this. It adds copy buttons, and opens what a link points at.

function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target instanceof HTMLDetailsElement) {
    target.open = true;
    target.querySelector("summary").focus({ preventScroll: true });
    target.scrollIntoView();
  }
}

async function copy(button) {
  const text = button.previousElementSibling;
  let copied = true;
  try {
    await navigator.clipboard.writeText(text.textContent);
  } catch {
    // There is no clipboard on plain HTTP, where CI servers often show reports.
    getSelection().selectAllChildren(text);
    copied = document.execCommand("copy");
  }
  button.textContent = copied ? "Copied" : "Selected";
  setTimeout(() => (button.textContent = "Copy"), 2000);
}

// A tree that is wider than its box starts with its conclusion in view.
function centreProofs(within) {
  for (const box of within.querySelectorAll(".proofs")) {
    const text = new Range();
    text.selectNodeContents(box.querySelector(".proof").lastElementChild);
    const conclusion = text.getBoundingClientRect();
    const margin = Math.max(0, (box.clientWidth - conclusion.width) / 2);
    box.scrollLeft += conclusion.left - box.getBoundingClientRect().left - margin;
  }
}

for (const button of document.querySelectorAll(".copy button")) {
  button.hidden = false;
  button.addEventListener("click", () => copy(button));
}
for (const exhibit of document.querySelectorAll(".exhibit")) {
  exhibit.addEventListener("toggle", () => centreProofs(exhibit));
  if (exhibit.open) centreProofs(exhibit);
}
// A link to the current fragment changes no hash, but its target may have been closed since.
addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link?.hash === location.hash) setTimeout(() => reveal(link.hash));
});
addEventListener("hashchange", () => reveal(location.hash));
reveal(location.hash);
