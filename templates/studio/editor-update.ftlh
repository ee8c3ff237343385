<#import "editor-pieces.ftlh" as editor>
<@editor.state/><@editor.faults/><@editor.variant/><@editor.data/>
