<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Add a second factor" width="narrow">
  <h1>Add a second factor</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <p><#if token?has_content>Staff on this server need a code as well as a password. </#if>Scan this with an authenticator app.</p>
  <svg role="img" aria-label="QR code of the key below" width="225" height="225" viewBox="-4 -4 ${side + 8} ${side + 8}" shape-rendering="crispEdges">
    <rect x="-4" y="-4" width="${side + 8}" height="${side + 8}" fill="#fff"/>
    <path d="${squares}" fill="#000"/>
  </svg>
  <p>Or type the key:<br><code>${key?replace("(.{4})(?=.)", "$1 ", "r")}</code></p>
  <form method="post" action="${token?has_content?then('/sign-in', '/account')}/second-factor">
    <@layout.csrf/>
    <input type="hidden" name="key" value="${key}">
    <@ui.input name="code" label="Code that the app shows" required="" inputmode="numeric" autocomplete="one-time-code"/>
    <#if token?has_content>
      <input type="hidden" name="token" value="${token}">
      <input type="hidden" name="next" value="${next}">
    <#else>
      <@ui.input name="password" label="Your password" type="password" required="" autocomplete="current-password"/>
    </#if>
    <p><button class="primary">Add the app</button></p>
    <p class="hint">This signs you out of every other browser.</p>
  </form>
</@layout.page>
