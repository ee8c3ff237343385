<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as planning>
<@layout.page title="Assignments">
  <div class="heading">
    <h1>Assignments</h1>
    <#if frame.role.name() == "INSTRUCTOR">
      <div class="actions">
        <a class="button" href="/courses/${frame.course.id}/dates">All dates</a>
        <a class="button" href="/courses/${frame.course.id}/new-assignment">New assignment</a>
        <a class="button" href="/courses/${frame.course.id}/problems/shipped">Add a shipped set</a>
      </div>
    </#if>
  </div>
  <#list rows>
    <@ui.table "Assignments">
      <thead>
        <tr><th scope="col">Assignment</th><th scope="col">State</th><th scope="col" class="num not-on-phone">Points</th><th scope="col" class="num">Submitted</th></tr>
      </thead>
      <tbody>
        <#items as row>
          <#assign assignment = row.assignment>
          <tr>
            <th scope="row">
              <a href="${planning.address(assignment)}">${assignment.title}</a>
              <#if assignment.schedule??><div class="hint">Due ${frame.when(assignment.schedule.due)}</div></#if>
            </th>
            <td>
              <#if !assignment.schedule??><@ui.badge "quiet">No dates</@ui.badge>
              <#elseif !assignment.items?has_content><@ui.badge "warn">Hidden: no problems</@ui.badge>
              <#elseif now.isBefore(assignment.schedule.opens)><@ui.badge>Upcoming</@ui.badge>
              <#elseif now.isAfter(assignment.schedule.closes)><@ui.badge "quiet">Closed</@ui.badge>
              <#elseif now.isAfter(assignment.schedule.due)><@ui.badge "warn">Past due</@ui.badge>
              <#else><@ui.badge "good">Open</@ui.badge></#if>
              <#assign stuck = failed?filter(one -> one.assignmentId == assignment.id)?size>
              <#if stuck gt 0><@ui.badge "bad">${stuck} not handed in</@ui.badge></#if>
            </td>
            <td class="num not-on-phone">${ui.points(assignment.points())}</td>
            <td class="num">${row.submitted} of ${row.students}</td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
    <p class="hint">Students see an assignment from the time that it opens. One without dates, or without problems, stays hidden.</p>
  <#else>
    <p class="empty">This course has no assignments yet.</p>
  </#list>
</@layout.page>
