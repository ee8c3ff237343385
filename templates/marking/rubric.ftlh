<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/gradebook/shared.ftlh" as gradebook>
<#import "shared.ftlh" as shared>
<#assign rubric = script.rubric full = ui.points(rubric.full) back = "${shared.address(script.answer)}${query}">
<@layout.page title="Rubric of ${script.loaded.revision.title}" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}/marking${query}">Marking</a><a href="${back}">${script.student.name}'s answer</a></@ui.crumbs>
  <h1>Rubric <span class="muted">${script.loaded.revision.title}, part ${script.number()}</span></h1>
  <@gradebook.refused error/>
  <p>An edit reaches every mark that ticks the line. Negative points are a deduction, and a line of 0 is a note.
    Marks stay between 0 and the part's ${ui.count(full, "point")}.</p>
  <#if rubric.lines?has_content && rubric.most() != rubric.full>
    <@ui.notice "quiet">The lines that earn points add up to ${ui.points(rubric.most())}, and the part is out of ${full}. To change what it is worth, edit the problem.</@ui.notice>
  </#if>
  <form method="post" action="${frame.path}${query}">
    <@layout.csrf/>
    <@ui.table "Lines of the rubric" "dense rubric-lines">
      <thead><tr><th scope="col">Line, in Markdown</th><th scope="col">Points</th><th scope="col" class="not-on-phone">Ticked</th><th scope="col">Remove</th></tr></thead>
      <tbody>
        <#list rows as row>
          <#assign name = row.id???then("line ${row?counter}", "new line ${row?counter}")>
          <tr>
            <td>
              <input type="hidden" name="id-${row?index}" value="${row.id!''}">
              <input type="hidden" name="seen-${row?index}" value="${row.seen}">
              <input name="text-${row?index}" value="${row.text}" aria-label="Words of ${name}" autocomplete="off"<#if !row.id??> placeholder="A new line"<#if row?index == rubric.lines?size> autofocus</#if></#if>>
            </td>
            <td><input name="points-${row?index}" value="${row.points}" aria-label="Points of ${name}" class="short" autocomplete="off"></td>
            <td class="nowrap not-on-phone"><#if row.uses gt 0><a href="${shared.home()}/marking/marked?line=${row.id}">${ui.count(row.uses, "mark")}</a></#if></td>
            <td><#if row.id??><input type="checkbox" name="remove-${row?index}" value="yes" aria-label="Remove ${name}"<#if row.removed> checked</#if>></#if></td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <div class="actions"><button class="primary">Save the rubric</button><a href="${back}">Cancel</a></div>
  </form>
</@layout.page>
