<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign address = "${shared.home()}/columns/${column.id}">
<@layout.page title=column.title styles=["gradebook.css"] scripts=["entries.js"]>
  <@shared.columnHeading column "" error/>
  <p class="meta">Out of ${ui.count(ui.points(column.points), "point")}. ${column.released?then("Students see their score.", "Students do not see it yet.")}</p>
  <form class="toolbar" method="post" action="${address}/import" enctype="multipart/form-data">
    <@layout.csrf/>
    <@ui.input name="file" label="Import from CSV or xlsx" type="file" required=""/>
    <button>Preview</button>
  </form>
  <form method="post" action="${address}?page=${page}">
    <@layout.csrf/>
    <@ui.table "Scores" "dense typed-scores">
      <caption>Type points, or EX to excuse. Enter moves down.</caption>
      <thead><tr><th>Student</th><th>Section</th><th>Points</th></tr></thead>
      <tbody>
        <#list rows as row>
          <#assign id = row.student.person.id>
          <tr>
            <th scope="row"><label for="score${id}">${row.student.person.sortName}</label> <span class="muted not-on-phone">${row.student.person.login()}</span></th>
            <td>${row.student.section}</td>
            <td>
              <input id="score${id}" name="score${id}" value="${row.typed}" class="short" autocomplete="off"<@ui.described "score${id}" "" row.error/>>
              <input type="hidden" name="seen${id}" value="${row.seen}">
              <#if row.error?has_content><div class="error" id="score${id}-error">${row.error}</div></#if>
            </td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <@ui.input name="reason" label="Reason" value=reason maxlength="500" hint="For the log. Needed when you change a score that was entered before."/>
    <button class="primary">Save the scores</button>
  </form>
  <@shared.pager "${address}?page=" page, page lt pages, pages/>
</@layout.page>
