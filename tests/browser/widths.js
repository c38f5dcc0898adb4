// What does not fit a page at its present width: formulas and tables that scroll, and puzzle cards that are cut off.
() => {
  const overflows = (box) =>
    box.scrollWidth - box.clientWidth > 2 && getComputedStyle(box).overflowX !== "visible";

  const source = (box) => {
    const [formula] = window.MathJax?.startup.document.getMathItemsWithin(box) ?? [];
    const isTable = box.matches("table, :has(table)");
    return (formula && !isTable ? formula.math : box.textContent).replace(/\s+/g, " ").slice(0, 80);
  };

  return [...document.querySelectorAll("article.bd-article :is(.math, table, td, :has(> table), .sb-card > *)")]
    .filter(overflows)
    .map((box) => `${box.scrollWidth} px in ${box.clientWidth}: ${source(box)}`);
};
