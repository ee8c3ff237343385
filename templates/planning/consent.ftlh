<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Are you sure?">
  <h1>Are you sure?</h1>
  <@ui.notice "warn">${consequences}</@ui.notice>
  <p>Nothing has changed yet. Any change to a score goes into the log under your name.</p>
  <form method="post" action="${frame.path}" class="actions">
    <@layout.csrf/>
    <#list fields as field><input type="hidden" name="${field.name}" value="${field.value}"></#list>
    <button class="primary">Go ahead</button>
    <a href="${back}">Cancel</a>
  </form>
</@layout.page>
