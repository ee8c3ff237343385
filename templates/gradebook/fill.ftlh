<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign file = filled.file sources = filled.sources() warnings = filled.warnings(chosen)>
<@layout.page title="Fill a file" styles=["gradebook.css"]>
  <@ui.crumbs><a href="${shared.home()}">Gradebook</a><a href="${frame.path}">Export</a></@ui.crumbs>
  <h1>Fill a file</h1>
  <@shared.refused error/>
  <p>Found ${file.people?filter(row -> row.student??)?size} of your ${ui.count(filled.gradebook.lines?size, "student")}, by “${file.titles()[file.idColumns[0]]}”.</p>
  <#if otherSheets?has_content><@ui.notice "warn">You get the sheet “${file.table.name}” back, and not ${otherSheets?map(name -> "“${name}”")?join(", ")}.</@ui.notice></#if>
  <#list warnings as warning><@ui.notice "warn">${warning}</@ui.notice></#list>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <input type="hidden" name="carried" value="${carried}">
    <#list [""] + warnings as warning><input type="hidden" name="warned" value="${warning}"></#list>
    <@ui.table "Columns of the file" "dense">
      <thead><tr><th>Column of the file</th><th>Fill it with</th></tr></thead>
      <tbody>
        <#list file.titles() as title>
          <tr>
            <th scope="row">${title}<#if file.fullPoints(title?index)??> <span class="muted">out of ${ui.points(file.fullPoints(title?index))}</span></#if></th>
            <td>
              <#if file.idColumns?seq_contains(title?index)><input type="hidden" name="source" value=""><span class="muted">Names the students</span>
              <#else>
                <select name="source" aria-label="Fill ${title} with">
                  <@ui.option "" "Leave as it is"/>
                  <#list sources as source><@ui.option source.key source.title chosen[title?index]!""/></#list>
                </select>
              </#if>
            </td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <p class="meta">Where the file states a column's full points, scores are scaled to them. Otherwise they go in as plim's points, and the total in per cent.</p>
    <button class="primary">Download the filled file</button>
  </form>
</@layout.page>
