// An assignment's page. It sends the text that its problems left in this browser, and marks those whose
// text the server still lacks, so that nobody hands in an exam without it.
"use strict";

(() => {
  const badges = [...document.querySelectorAll("[data-unsent]")];
  const finish = document.querySelector("#finish button");

  if (finish) finish.disabled = true;
  keptDrafts.sendAll((problem) => badges.some((badge) => badge.dataset.unsent === problem), (unsent) => {
    badges.forEach((badge) => (badge.hidden = !unsent.includes(badge.dataset.unsent)));
    if (finish) finish.disabled = false;
  });
  finish?.form.addEventListener("submit", (event) => {
    const question = "Some of your text has not reached the server, and will not be handed in. End the exam anyway?";
    if (badges.some((badge) => !badge.hidden) && !confirm(question)) event.preventDefault();
  });
})();
