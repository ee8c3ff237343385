<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="Are you sure?">
  <h1>Are you sure?</h1>
  <#if askedBefore><@ui.notice "bad">What this would do has changed since you were asked. Look at it again.</@ui.notice></#if>
  <#list impact.warnings as warning><@ui.notice "warn">${warning}</@ui.notice></#list>
  <#list impact.losses>
    <@ui.notice "warn"><strong>${ui.count(impact.studentsWhoLose(), "student loses", "students lose")} by this change.</strong></@ui.notice>
    <@ui.table "Who loses what" "dense">
      <thead><tr><th scope="col">Student</th><th scope="col">Where</th><th scope="col">What happens</th></tr></thead>
      <tbody>
        <#items as loss>
          <tr><th scope="row">${loss.student.name} <span class="muted not-on-phone">${loss.student.login()}</span></th><td>${loss.subject}</td><td>${loss.what}</td></tr>
        </#items>
      </tbody>
    </@ui.table>
  </#list>
  <p>Nothing has changed yet.<#if impact.studentsRescored gt 0>
    Going ahead changes the scores of ${ui.count(impact.studentsRescored, "student")}, and the log records each change under your name.</#if></p>
  <form method="post" action="${target}" class="actions">
    <@layout.csrf/>
    <#list fields as field><input type="hidden" name="${field.name}" value="${field.value}"></#list>
    <button class="primary">Go ahead</button>
    <a href="${back}">Cancel</a>
  </form>
</@layout.page>
