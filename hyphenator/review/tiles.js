"use strict";
// A word with gaps to tap, for the review page and the app.

const spell = (tiles, breaks, hyphen = "-") => tiles.map((tile, gap) => tile + (breaks[gap] ? hyphen : "")).join("");

function showTiles(box, preview, { tiles, shown, direction }, breaks, onChange) {
  const current = [...breaks];
  function gapButton(gap) {
    const button = document.createElement("button");
    button.type = "button";
    button.className = "gap";
    button.setAttribute("aria-label", spell(tiles, { [gap]: true }));
    button.setAttribute("aria-pressed", current[gap]);
    button.onclick = () => {
      button.setAttribute("aria-pressed", (current[gap] = !current[gap]));
      preview.textContent = spell(tiles, current);
      onChange([...current]);
    };
    return button;
  }
  box.dir = preview.dir = direction;
  preview.textContent = spell(tiles, current);
  box.replaceChildren(
    ...shown.map((text, gap) => {
      const tile = document.createElement("span");
      tile.append(text, ...(gap + 1 < tiles.length ? [gapButton(gap)] : []));
      return tile;
    }),
  );
  box.querySelector(".gap")?.focus({ preventScroll: true });
}

function isInView(box) {
  const { top, bottom, height } = box.getBoundingClientRect();
  return (top >= -1 && bottom <= innerHeight + 1) || (height > innerHeight && top < innerHeight && bottom > 0);
}

// The arrows move among the gaps. `buttons` has those that Enter, Backspace and KeyS press.
function handleTileKey(event, box, buttons) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  // By its place on the keyboard, S also works with a Cyrillic or Arabic layout.
  const button = buttons[event.key] ?? buttons[event.key === "s" ? "KeyS" : event.code];
  const isOwnPress = event.key === "Enter" && event.target.matches("button:not(.gap)");
  if (!(step || button) || isOwnPress || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (step) {
    const gaps = [...box.querySelectorAll(".gap")];
    const next = gaps.indexOf(document.activeElement) + (box.dir === "rtl" ? -step : step);
    gaps[Math.max(0, Math.min(next, gaps.length - 1))]?.focus();
  } else if (event.key === "Enter" && !isInView(box)) {
    box.scrollIntoView({ block: "center" });
  } else if (!event.repeat) {
    // A key held down must not answer words that nobody has read.
    button.click();
  }
}
