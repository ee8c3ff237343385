<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Get a new password" width="narrow">
  <h1>Get a new password</h1>
  <#if asked>
    <@ui.notice "good">If that account exists and has an email address, a link is on its way. It works for ${minutes} minutes.</@ui.notice>
    <p>If none comes, look among your spam, ask again in five minutes, or ask your instructor.</p>
    <p><a href="/sign-in">Back to the sign-in</a></p>
  <#else>
    <form method="post" action="/sign-in/forgotten">
      <@layout.csrf/>
      <@ui.input name="login" label="Email or username" required="" autocomplete="username" autocapitalize="none" spellcheck="false"/>
      <p><button class="primary">Mail me a link</button></p>
    </form>
  </#if>
</@layout.page>
