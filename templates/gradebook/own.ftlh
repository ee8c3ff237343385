<#import "/layout.ftlh" as layout>
<#import "total.ftlh" as total>
<@layout.page title="Your grades" styles=["gradebook.css"]>
  <h1>Your grades</h1>
  <@total.explain gradebook line "/courses/${frame.course.id}"/>
</@layout.page>
