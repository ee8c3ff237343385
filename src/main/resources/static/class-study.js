// Shows a class study on the whole screen, without the staff's menus.
(() => {
  const button = document.getElementById("project");
  if (button && document.fullscreenEnabled) {
    button.hidden = false;
    button.addEventListener("click", () => document.getElementById("study").requestFullscreen());
  }
})();
