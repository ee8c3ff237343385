<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Sign in" width="narrow" scripts=rules.passwords?then(["passwords.js"], [])>
  <h1>Sign in</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <#if provider??>
    <p><a class="button primary" href="/oidc/start?next=${next?url('UTF-8')}">Continue with ${provider}</a></p>
    <#if rules.passwords><h2>Or with a password</h2></#if>
  </#if>
  <#if rules.passwords>
    <form method="post" action="/sign-in">
      <@layout.csrf/>
      <input type="hidden" name="next" value="${next}">
      <@ui.input name="login" label="Email or username" value=login required="" autocomplete="username" autocapitalize="none" spellcheck="false"/>
      <@ui.input name="password" label="Password" type="password" required="" autocomplete="current-password"/>
      <#include "show-passwords.ftlh">
      <p><button<#if !provider??> class="primary"</#if>>Sign in</button></p>
    </form>
    <p class="hint">No password yet, or forgotten it? <#if rules.mail><a href="/sign-in/forgotten">Get a link by mail</a>.<#else>Ask your instructor for a link.</#if></p>
  </#if>
</@layout.page>
