<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as shared>
<#assign notes = {
  "csv": "Every column, the categories, the total and the letter.",
  "xlsx": "The same, as a workbook.",
  "canvas": "Import it under Grades. Canvas knows students by the ids that came with your roster.",
  "moodle": "Import it as a CSV file, and map users by ID number, email or username. One unknown user fails the import.",
  "blackboard": "Makes new text columns. To fill columns that exist, use the form below.",
  "brightspace": "Import it under Grades. Brightspace knows students by OrgDefinedId or username."}>
<@layout.page title="Export grades" width="wide" styles=["gradebook.css"]>
  <@shared.heading "/export" error/>
  <div class="measure">
    <#list held>
      <@ui.notice "warn">The files include scores that students cannot see here yet: <#items as column>${column.title}<#sep>, </#items>.</@ui.notice>
    </#list>
    <@ui.table "Formats">
      <thead><tr><th>Download</th><th>Notes</th></tr></thead>
      <tbody>
        <#list offers as offer>
          <tr>
            <th scope="row"><a href="${frame.path}/${offer.format.slug()}">${offer.format.label()}</a></th>
            <td>${notes[offer.format.slug()]}
              <#if offer.unidentified?has_content>
                <span class="error">No id for ${ui.count(offer.unidentified?size, "student")}, such as ${offer.unidentified[0].person.name}. Import a roster from ${offer.format.label()} first.</span>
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
