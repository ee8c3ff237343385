<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/people/shared.ftlh" as people>
<@layout.page title="Sections" styles=["people.css"]>
  <@people.crumbs/>
  <h1>Sections</h1>
  <@people.refusal error/>
  <#list sections>
    <p>A renamed section keeps its students and its extensions, and a roster with the old name still finds it.
      To merge two sections, give one the name of the other.</p>
    <#items as section>
      <form class="toolbar" method="post" action="${people.path()}/sections/${section.id}">
        <@layout.csrf/>
        <@ui.input name="name" id="name-${section.id}" required="" value=(section.id == refusedId)?then(typed, section.name)
          label="${section.name}: ${ui.count(section.students, 'student')}, ${ui.count(section.extensions, 'extension')}"/>
        <button>Rename<span class="visually-hidden"> ${section.name}</span></button>
      </form>
    </#items>
  <#else>
    <p class="empty">There are no sections. They come from a roster, or from a person's own page.</p>
  </#list>
</@layout.page>
