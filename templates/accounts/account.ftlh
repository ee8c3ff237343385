<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>

<#macro ownPassword id>
  <#if usesPassword><@ui.input name="own-password" id=id label="Your password" type="password" required="" autocomplete="current-password"/></#if>
</#macro>

<@layout.page title="Your account" width="narrow" scripts=usesPassword?then(["passwords.js"], [])>
  <h1>Your account</h1>
  <p>You are ${frame.person.name}, and sign in as ${frame.person.login}.</p>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <#if provider??>
    <h2>${provider.name}</h2>
    <#if provider.linked>
      <p>It is linked to this account, and signs you in.</p>
    <#elseif !rules.passwords>
      <@ui.notice "warn">This server takes no passwords. Link it now, so that you can sign in again.</@ui.notice>
    <#else>
      <p>Link it to this account, and you can sign in there instead.</p>
    </#if>
    <#if usesPassword || !provider.linked>
      <form method="post" action="/account/provider${provider.linked?then('/remove', '')}">
        <@layout.csrf/>
        <@ownPassword "provider-password"/>
        <p><button>${provider.linked?then("Unlink", "Link")} ${provider.name}</button></p>
      </form>
    </#if>
  </#if>
  <#if usesPassword>
    <h2>Change your password</h2>
    <form method="post" action="/account">
      <@layout.csrf/>
      <@ui.input name="old-password" label="Current password" type="password" required="" autocomplete="current-password"/>
      <#include "new-password.ftlh">
      <p><button class="primary">Change password</button></p>
      <p class="hint">This signs you out of every other browser, and ends your API tokens and data addresses.</p>
    </form>
    <h2>Second factor</h2>
    <p>
      <#if secondFactor>You have one. <a href="/account/second-factor">Renew your recovery codes, or remove it</a>.
      <#else><a href="/account/second-factor">Add an authenticator app</a>, so that your password alone lets nobody in.
      </#if>
    </p>
  <#elseif rules.passwords>
    <p>You have no password.<#if mail?has_content> <a href="/sign-in/forgotten">Get a link by mail</a> to choose one.</#if></p>
  </#if>
  <#list mail>
    <h2>Mail</h2>
    <form method="post" action="/account/mail">
      <@layout.csrf/>
      <fieldset>
        <legend>Mail me when</legend>
        <#items as choice><@ui.checkbox "kind" choice.kind.label() choice.wanted choice.kind.name()/></#items>
      </fieldset>
      <p><button>Save my choice</button></p>
      <p class="hint">Notices about your account's security are always sent. No mail holds a mark.</p>
    </form>
  </#list>
  <#if signIns?size gt 1>
    <h2>You are signed in on ${signIns?size} browsers</h2>
    <ul><#list signIns as start><li>Since ${frame.when(start)}</li></#list></ul>
    <form method="post" action="/account/sign-out-others">
      <@layout.csrf/>
      <@ownPassword "own-password"/>
      <p><button>Sign out the others</button></p>
    </form>
  </#if>
</@layout.page>
