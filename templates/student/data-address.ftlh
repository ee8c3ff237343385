<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/student/data.ftlh" as data>
<@layout.page title="Your data in a notebook" styles=["student.css"]>
  <@ui.crumbs><a href="${back}">Back to the problem</a></@ui.crumbs>
  <h1>Your data in a notebook</h1>
  <p>Copy a line now: its address is not shown again. It needs no sign-in, so keep it to yourself.</p>
  <p>It works until ${frame.when(expiresAt)}, while you can see the problem. Any earlier address for this problem has stopped working.</p>
  <#list files as file>
    <section class="card data" aria-labelledby="data-${file.name}">
      <div class="heading"><h2 id="data-${file.name}"><strong>${file.name}</strong></h2></div>
      <@data.loads file/>
    </section>
  </#list>
</@layout.page>
