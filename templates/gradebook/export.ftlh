<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign notes = {
  "csv": "Every column, the categories, the total and the letter.",
  "xlsx": "The same, as a workbook.",
  "canvas": "Import it under Grades. Canvas knows students by the ids that came with your roster.",
  "moodle": "Import it as a CSV file, and map users by “${moodleKey}”.",
  "blackboard": "Makes new text columns. To fill columns that exist, use the form below.",
  "brightspace": "Import it under Grades. Brightspace knows students by OrgDefinedId or username."}>
<@layout.page title="Export grades" width="wide" styles=["gradebook.css"]>
  <@shared.heading "/export" error/>
  <div class="measure">
    <#list held>
      <@ui.notice "warn">The files include scores that students cannot see here yet: <#items as column>${column.title}<#sep>, </#items>.</@ui.notice>
    </#list>
    <#if check.unmarked()??><@ui.notice "warn">${check.unmarked()} <a href="/courses/${frame.course.id}/marking">Go to Marking</a></@ui.notice></#if>
    <#if check.overFull()??><@ui.notice "warn">${check.overFull()}</@ui.notice></#if>
    <#if check.scaled()??><@ui.notice>${check.scaled()}</@ui.notice></#if>
    <@ui.table "Formats" "formats">
      <thead><tr><th>Download</th><th>Notes</th></tr></thead>
      <tbody>
        <#list offers as offer>
          <tr>
            <th scope="row"><a href="${frame.path}/${offer.format.slug()}">${offer.format.label()}</a></th>
            <td>${notes[offer.format.slug()]}
              <#list offer.warnings as warning><p class="error">${warning}</p></#list>
              <#if offer.stops>
                <p><a href="${frame.path}/${offer.format.slug()}?importable=yes">Download a file that Moodle will take</a>: scores are cut to their full points, and students without that id are left out.</p>
              </#if>
            </td>
          </tr>
        </#list>
      </tbody>
    </@ui.table>
    <p class="meta">Missing work is blank in CSV and Excel, and 0 for an LMS. Excused work is EX, or blank where the LMS has no word for it.</p>
    <h2>Fill a file from your LMS</h2>
    <p>Export the gradebook from your LMS and choose it here. You get it back with grades in the columns that you pick, under the LMS's own headers.</p>
    <form class="toolbar" method="post" action="${frame.path}" enctype="multipart/form-data">
      <@layout.csrf/>
      <@ui.input name="file" label="The LMS's export" type="file" required=""/>
      <button>Choose columns</button>
    </form>
  </div>
</@layout.page>
