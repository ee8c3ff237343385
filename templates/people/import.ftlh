<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<@layout.page title="Import a roster">
  <@people.crumbs/>
  <h1>Import a roster</h1>
  <p>Use the gradebook export of Canvas, Moodle, Blackboard or Brightspace as it is, or any table with an email address or a username for each person. You will see what it would change before anything does.</p>
  <@people.refusal error/>
  <form method="post" action="${people.path()}/import" enctype="multipart/form-data">
    <@layout.csrf/>
    <@ui.input name="file" type="file" label="Roster" required="" hint="CSV or xlsx, in any encoding and with any separator."/>
    <div class="actions"><button class="primary">Preview</button></div>
  </form>
  <h2>A roster of your own</h2>
  <pre class="wrap"><code>Name,Email,Student number,Section,Role
Jane Doe,jdoe@example.edu,0012345,A,Student
Sam Roe,sroe@example.edu,,,TA</code></pre>
</@layout.page>
