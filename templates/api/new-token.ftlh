<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#assign settings = "/courses/${frame.course.id}/settings">
<@layout.page title="Your new token">
  <@ui.crumbs><a href="${settings}">Settings</a><a href="${settings}/tokens">API tokens</a></@ui.crumbs>
  <h1>Your new token</h1>
  <p>Copy it now: it is not shown again. Keep it in a variable such as <code>PLIM_TOKEN</code>, and out of your scripts.</p>
  <pre class="wrap"><code id="token">${secret}</code></pre>
  <p><button type="button" data-copy="token" hidden>Copy</button></p>
  <p>Send it in the header <code>Authorization: Bearer …</code> to the routes under this address:</p>
  <pre class="wrap"><code id="address">${address}</code></pre>
</@layout.page>
