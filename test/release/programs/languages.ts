// One greeting after another. What the ROM lacks is drawn into CGRAM, and the slots are reused from page to page.
const PAGES = [
  ["Deutsch", "Grüße aus Köln"],
  ["Polski", "Zażółć gęślą"],
  ["Čeština", "Dobrý večer"],
  ["Türkçe", "Günaydın, İzmir"],
  ["Русский", "Привет"],
  ["Ελλάδα", "Γεια"],
  ["Nihongo", "コンニチハ"],
];

let page = 0;

function turn(): void {
  lcd.show(PAGES[page]);
  page = (page + 1) % PAGES.length;
}

turn();
setInterval(turn, 2000);
