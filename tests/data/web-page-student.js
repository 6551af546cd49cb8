// Goes through an exported page as a student would, and reports what it saw as JSON, in Base64, in the page's title.
// `answers` has a list for each step: the texts to type, the choices to click, or "x y" to tap, as shares of the map.
function walk(answers) {
  const seen = [];
  for (const answer of answers) {
    const step = document.querySelector("section:not([hidden])");
    const working = step.querySelector(".working");
    const report = {gaveAway: working?.offsetParent != null};
    step.querySelectorAll("fieldset").forEach((blank, index) => {
      const field = blank.querySelector("input");
      if (field === null) {
        const map = step.querySelector("figure");
        const box = map.getBoundingClientRect();
        const [x, y] = answer[index].split(" ");
        map.dispatchEvent(new MouseEvent("click", {clientX: box.left + x * box.width, clientY: box.top + y * box.height}));
      } else if (field.type === "radio") {
        blank.querySelectorAll("label")[answer[index] - 1].click();
      } else {
        field.value = answer[index];
      }
    });
    step.querySelector("form button")?.click();
    report.text = step.innerText;
    report.pictures = [...step.querySelectorAll("img")].filter(image => image.naturalWidth > 0).length;
    report.overflows = document.body.scrollWidth > document.body.clientWidth;
    seen.push(report);
    document.getElementById("next").click();
  }
  document.title = btoa(unescape(encodeURIComponent(JSON.stringify(seen))));
}
