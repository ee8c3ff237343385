<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Your second factor" width="narrow">
  <h1>Your second factor</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <p>Signing in by password asks for a code from your app. You have ${ui.count(codesLeft, "recovery code")} left.</p>
  <form method="post" action="/account/second-factor/codes">
    <@layout.csrf/>
    <@ui.input name="password" label="Your password" type="password" required="" autocomplete="current-password"/>
    <@ui.input name="code" label="Code from your app, or a recovery code" required="" autocomplete="one-time-code" spellcheck="false"/>
    <div class="actions">
      <button>Make new recovery codes</button>
      <button class="danger" formaction="/account/second-factor/remove">Remove the app</button>
    </div>
    <#if demanded><p class="hint">Staff on this server need one. If you remove it, you will sign in again and add another.</p></#if>
  </form>
</@layout.page>
