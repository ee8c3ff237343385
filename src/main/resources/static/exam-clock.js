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
      location.reload();
    }
  }

  const ticking = setInterval(tick, 500);
  tick();
})();
