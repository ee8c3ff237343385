<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#assign title = mailedTo???then("Verify your address", "Enter your code")>
<@layout.page title=title width="narrow">
  <h1>${title}</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <#if mailedTo??><p>A code is on its way to ${mailedTo}. You will be asked for it only this once.</p></#if>
  <form method="post" action="/sign-in/code">
    <@layout.csrf/>
    <input type="hidden" name="token" value="${token}">
    <input type="hidden" name="next" value="${next}">
    <@ui.input name="code" label=mailedTo???then("Code from the mail", "Code from your authenticator app") required="" autofocus=""
      autocomplete="one-time-code" autocapitalize="none" spellcheck="false"
      hint=mailedTo???then("If that address is wrong, ask your instructor to correct it.", "A recovery code works too. If you have neither, ask the server's operator.")/>
    <p><button class="primary">Continue</button></p>
  </form>
</@layout.page>
