// Chooses the browser's time zone in a list that the person has not yet chosen from.
"use strict";

{
  const list = document.getElementById("zone");
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...list.options].some((option) => option.value === own)) {
    list.value = own;
  }
}
