// The steps of an LTI launch that run in the browser, inside the LMS's page.
"use strict";

{
  const PATIENCE_MS = 3000;

  // LTI Platform Storage: the LMS keeps a value for plim. Gives its reply, or null if there is none.
  const askPlatform = ({ target, origin, key }, subject, value) =>
    new Promise((resolve) => {
      const id = `${subject} ${key}`;
      setTimeout(resolve, PATIENCE_MS, null);
      addEventListener("message", (event) => {
        if (event.origin === origin && event.data?.subject === `${subject}.response` && event.data.message_id === id) {
          resolve(event.data.error ? null : event.data);
        }
      });
      try {
        const frame = target === "_parent" ? parent : parent.frames[target];
        frame.postMessage({ subject, message_id: id, key, value }, origin);
      } catch {
        resolve(null);
      }
    });

  // The server has set its cookie with the same attributes.
  const keepsCookies = () => {
    const probe = "plim-probe=1";
    try {
      document.cookie = `${probe}; Max-Age=5; Secure; SameSite=None; Partitioned`;
      return document.cookie.includes(probe);
    } catch {
      return false;
    }
  };

  const steps = {
    async login(form) {
      const { target, secret, next } = form.dataset;
      form.hidden = true;
      if ((target && (await askPlatform(form.dataset, "lti.put_data", secret))) || keepsCookies()) {
        location.replace(next);
      } else {
        form.hidden = false;
      }
    },

    async launch(form) {
      form.elements.secret.value = (await askPlatform(form.dataset, "lti.get_data"))?.value ?? "";
      form.submit();
    },

    return(form) {
      form.submit();
    },

    registered(button) {
      button.addEventListener("click", () => (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));
    },
  };

  for (const [id, step] of Object.entries(steps)) {
    const element = document.getElementById(id);
    if (element) {
      step(element);
    }
  }
}
