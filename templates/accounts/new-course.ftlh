<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="New course" width="narrow">
  <h1>New course</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <form method="post" action="/new-course">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=title required="" maxlength="200"/>
    <@ui.input name="term" label="Term" value=term maxlength="200" hint="Such as Fall 2027."/>
    <@ui.select name="zone" label="Time zone" hint="Every date of the course is typed and shown in this zone.">
      <#list zones as id><@ui.option id id?replace("_", " ") zone/></#list>
    </@ui.select>
    <p><button class="primary">Create course</button></p>
  </form>
</@layout.page>
