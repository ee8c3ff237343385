<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Your account" width="narrow">
  <h1>Your account</h1>
  <p>You are ${frame.person.name}, and sign in as ${frame.person.login}.</p>
  <h2>Change your password</h2>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <form method="post" action="/account">
    <@layout.csrf/>
    <@ui.input name="old-password" label="Current password" type="password" required="" autocomplete="current-password"/>
    <#include "new-password.ftlh">
    <p><button class="primary">Change password</button></p>
    <p class="hint">This signs you out of every other browser.</p>
  </form>
</@layout.page>
