<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>

<#macro courses label members>
  <@ui.table label>
    <thead><tr><th scope="col">Course</th><th scope="col">Term</th><th scope="col">Your role</th></tr></thead>
    <tbody>
      <#list members as member>
        <tr>
          <th scope="row"><a href="/courses/${member.course.id}">${member.course.title}</a></th>
          <td>${member.course.term}</td>
          <td>${member.role.label()}</td>
        </tr>
      </#list>
    </tbody>
  </@ui.table>
</#macro>

<#assign current = memberships?filter(member -> !member.course.archived) archived = memberships?filter(member -> member.course.archived)>
<@layout.page title="Your courses">
  <h1>Your courses</h1>
  <#if current?has_content><@courses "Your courses" current/>
  <#elseif archived?has_content><p>All your courses are archived.</p>
  <#else><p>You are not in any course yet.<#if !mayCreate> Your instructor can add you to one.</#if></p></#if>
  <#if mayCreate><p><a class="button" href="/new-course">New course</a></p></#if>
  <#if archived?has_content><h2>Archived</h2><@courses "Archived courses" archived/></#if>
</@layout.page>
