<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<@layout.page title="${row.name()}: ${assignment.title}" width="wide" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Analytics</a> <a href="${shared.home()}/${assignment.id}">${assignment.title}</a></@ui.crumbs>
  <h1>${row.name()}</h1>
  <div class="measure">
    ${row.promptHtml()?no_esc}
    <p class="meta"><a href="${shared.problem(row)}">Open the problem</a>. Dots stand for what differs between students.</p>
  </div>
  <#if mistake??>
    <p>Only the students with this mistake: ${mistake.html()?no_esc} <a href="${shared.students(assignment, row)}">Show all ${row.students()}</a></p>
  </#if>
  <#list responses>
    <@ui.table "Students, the lowest score first" "dense answers">
      <thead><tr><th>Student</th><th class="num">Score</th><th class="num">Attempts</th><th>Mistakes, in any attempt</th></tr></thead>
      <tbody>
        <#items as response>
          <tr>
            <th scope="row"><a href="/courses/${frame.course.id}/gradebook/students/${response.student.id}/assignments/${assignment.id}/problems/${response.itemId}">${response.student.sortName}</a></th>
            <td class="num">${shared.share(response.share)}</td>
            <td class="num">${response.answers?size}</td>
            <td><#list response.mistakes()><ul class="mistakes"><#items as made><li><span>${made.html()?no_esc}</span></li></#items></ul></#list></td>
          </tr>
        </#items>
      </tbody>
    </@ui.table>
  <#else>
    <p class="empty">Nobody has such a marked answer to this part.</p>
  </#list>
</@layout.page>
