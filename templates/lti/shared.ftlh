<#macro hidden name value><input type="hidden" name="${name}" value="${value}"></#macro>

<#-- The attributes from which static/lti.js learns where the LMS keeps data for plim. -->
<#macro storage place> data-target="${place.target}" data-origin="${place.origin}" data-key="${place.key}"</#macro>

<#-- Signing in needs cookies, so it takes a tab of its own. -->
<#macro connect ticket class="">
  <form method="post" action="/lti/connect" target="_blank">
    <@hidden "ticket" ticket/>
    <p><button class="${class}">Sign in to my account, in a new tab</button></p>
  </form>
</#macro>
