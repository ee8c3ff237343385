// Shows the time left in an exam. The server keeps the real clock; this one only follows it.
"use strict";

(() => {
  const clock = document.querySelector("[data-seconds-left]");
  if (!clock) return;

  const end = Date.now() + 1000 * Number(clock.dataset.secondsLeft);
  const warning = document.getElementById("time-warning");
  const two = (number) => String(number).padStart(2, "0");

  function tick() {
    const left = Math.ceil((end - Date.now()) / 1000);
    const shown = Math.max(0, left);
    clock.textContent = `${Math.floor(shown / 3600)}:${two(Math.floor(shown / 60) % 60)}:${two(shown % 60)} left`;
    if (left <= 300 && !warning.textContent) warning.textContent = "Less than five minutes remain.";
    if (left < -1) {
      clearInterval(ticking);
      showResult();
    }
  }

  // Reloading with no network would put the browser's error page in place of what the student has typed.
  async function showResult() {
    try {
      if ((await fetch(location.href, { signal: AbortSignal.timeout(20000) })).status < 429) return location.reload();
    } catch {
      // The server cannot be reached. That is said below.
    }
    warning.textContent = "Time is up, and the server cannot be reached. The drafts that it saved are handed in. Anything newer is kept in this browser.";
    setTimeout(showResult, 3000);
  }

  const ticking = setInterval(tick, 500);
  tick();
})();
