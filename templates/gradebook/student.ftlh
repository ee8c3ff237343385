<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#import "total.ftlh" as total>
<#assign student = line.student>
<@layout.page title=student.person.name styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a></@ui.crumbs>
  <h1>${student.person.name}</h1>
  <p class="meta">${student.person.login()}<#if student.section?has_content> · section ${student.section}</#if><#if student.dropped> · dropped from the course</#if></p>
  <#list gradebook.held()>
    <@ui.notice>This includes what the student may not see yet: <#items as column>${column.title}<#sep>, </#items>.</@ui.notice>
  </#list>
  <@total.explain gradebook line "${shared.home()}/students/${student.person.id}"/>
  <h2>Changes</h2>
  <@shared.log log/>
</@layout.page>
