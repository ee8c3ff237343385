<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>

<@studio.page title="Import or export">
  <@studio.crumbs/>
  <h1>Import or export the course</h1>
  <p>A course can live in a folder, and so in git: a folder for each set, with its <code>assignment.md</code>, its problems and their data.
    Dates, rules, points, drafts and students' work are not part of it.</p>
  <h2>Export</h2>
  <p>The current revision of every problem. Keep the file <code>.plim-export</code> with the rest: it lets a later import tell which side has changed.</p>
  <div class="actions"><a class="button" href="${frame.path}/export" download>Download the course as a zip</a></div>
  <h2>Import</h2>
  <#if error?has_content><@ui.notice "bad">${error} Nothing has changed.</@ui.notice></#if>
  <form method="post" action="${frame.path}" enctype="multipart/form-data">
    <@layout.csrf/>
    <@ui.input name="zip" label="A zip of the course's folder, or of one set's" type="file" accept=".zip" required=""
      hint="You see what would change before anything does. Each problem that differs is checked, which can take half a minute."/>
    <div class="actions"><button class="primary">Preview the import</button></div>
  </form>
</@studio.page>
