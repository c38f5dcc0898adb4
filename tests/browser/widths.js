// The formulas and tables of a page that have to be scrolled sideways at its present width.
() => {
  const scrolls = (box) =>
    box.scrollWidth - box.clientWidth > 2 && ["auto", "scroll"].includes(getComputedStyle(box).overflowX);

  const source = (box) => {
    const [formula] = window.MathJax?.startup.document.getMathItemsWithin(box) ?? [];
    const isTable = box.matches("table, :has(table)");
    return (formula && !isTable ? formula.math : box.innerText).replace(/\s+/g, " ").slice(0, 80);
  };

  return [...document.querySelectorAll("article.bd-article :is(.math, table, td, :has(> table))")]
    .filter(scrolls)
    .map((box) => `${box.scrollWidth} px in ${box.clientWidth}: ${source(box)}`);
};
