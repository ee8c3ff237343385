<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Your courses">
  <h1>Your courses</h1>
  <#list memberships>
    <@ui.table "Your courses">
      <thead><tr><th scope="col">Course</th><th scope="col">Term</th><th scope="col">Your role</th></tr></thead>
      <tbody>
        <#items as member>
          <tr>
            <th scope="row"><a href="/courses/${member.course.id}">${member.course.title}</a></th>
            <td>${member.course.term}</td>
            <td>${member.role.label()}</td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p>You are not in any course yet.<#if !mayCreate> Your instructor can add you to one.</#if></p>
  </#list>
  <#if mayCreate><p><a class="button" href="/new-course">New course</a></p></#if>
</@layout.page>
