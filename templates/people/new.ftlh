<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<@layout.page title="Add a person">
  <@people.crumbs/>
  <h1>Add a person</h1>
  <p>If they already have an account on this server, it keeps its name and its password.</p>
  <@people.refusal error/>
  <form method="post" action="${people.path()}/new">
    <@layout.csrf/>
    <@people.fields form sections/>
    <div class="actions"><button class="primary">Add to the course</button></div>
  </form>
</@layout.page>
