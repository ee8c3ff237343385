// The lists of categories follow their names as they are typed.
"use strict";

for (const field of document.querySelectorAll("input[data-category]")) {
  const position = Number(field.dataset.category);
  field.addEventListener("input", () => {
    for (const option of document.querySelectorAll(`option[value="${position}"]`)) {
      option.textContent = field.value.trim() || `Category ${position + 1}`;
    }
  });
}
