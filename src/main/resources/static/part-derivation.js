// After Submit the page opens at the part. On a phone its first wrong line is then far below, so bring that into view.
addEventListener("load", async () => {
  const part = /^#part-\d+$/.test(location.hash) && document.querySelector(location.hash);
  const line = part && part.querySelector(".feedback ol.chain > li:is(.wrong, .gap)");
  if (line) {
    await document.fonts.ready;
    line.scrollIntoView({block: "nearest", inline: "start"});
  }
});
