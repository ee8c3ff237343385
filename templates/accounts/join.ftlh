<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#assign title = holder???then(passwords?then("Choose a password", "Join plim"), "Create the first instructor")>
<@layout.page title=title width="narrow" scripts=passwords?then(["passwords.js"], [])>
  <h1>${title}</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <#if holder??>
      <p>Welcome, ${holder.name}.</p>
      <@ui.input name="login" label="You will sign in as" value=holder.login readonly="" autocomplete="username"/>
    <#else>
      <@ui.input name="name" label="Your name" value=name required="" autocomplete="name"/>
      <@ui.input name="login" label="Email or username" value=login required="" autocomplete="username" autocapitalize="none"/>
    </#if>
    <#if passwords><#include "new-password.ftlh"></#if>
    <p><button class="primary">${passwords?then("Set password and sign in", "Sign in")}</button></p>
  </form>
</@layout.page>
