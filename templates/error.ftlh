<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title=title>
  <h1>${title}</h1>
  <@ui.notice "bad">${sentence}</@ui.notice>
  <#if signedOut && kept?has_content>
    <p><a href="/sign-in" target="_blank">Sign in again in a new tab</a>, then come back here and send your work again.</p>
  <#elseif signedOut>
    <p><a href="/sign-in">Sign in again</a></p>
  </#if>
  <#if kept?has_content>
    <form method="post" action="${target}">
      <@layout.csrf/>
      <p>What you sent is kept below.</p>
      <p><button class="primary">Send again</button></p>
      <#-- Of a problem's form, only the answers mean anything to a student. -->
      <#assign shown = kept?filter(field -> field.name?starts_with("answer-"))?has_content?then("answer-", "")>
      <#list kept as field>
        <#if field.value?has_content && field.name?starts_with(shown)>
          <@ui.textarea name=field.name label=field.name?replace("-", " ")?cap_first value=field.value id="kept-${field?index}" rows=[field.value?split("\n")?size, 12]?min/>
        <#else>
          <input type="hidden" name="${field.name}" value="${field.value}">
        </#if>
      </#list>
    </form>
  </#if>
  <p><#if frame.course??><a href="/courses/${frame.course.id}">Back to the course</a><#else><a href="/">Back to your courses</a></#if></p>
</@layout.page>
