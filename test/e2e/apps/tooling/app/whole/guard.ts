import { cookies, responseHeaders } from 'segment-router/server'

export default function guard() {
  cookies().set('a', '1')
  cookies().set('b', '2')
  responseHeaders().set('vary', 'Cookie')
}
