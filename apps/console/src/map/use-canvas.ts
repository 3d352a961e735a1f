import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Camera } from './camera';
import { Painter, type Picture } from './paint';

/** Keeps a canvas sharp at any size, and paints it at most once a frame. */
export function useCanvas(picture: Picture, onMove: () => void) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState<{ camera: Camera; repaint: () => void }>();
  const latest = useRef(picture);
  latest.current = picture;

  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d', { alpha: false });
    if (!context) return undefined;
    const element = context.canvas;
    let frame = 0;
    const paint = () => {
      cancelAnimationFrame(frame);
      frame = 0;
      context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
      context.lineJoin = 'round';
      new Painter(context, camera, latest.current).paint();
    };
    const repaint = () => void (frame ||= requestAnimationFrame(paint));
    const camera = new Camera(element, picture.scene, () => {
      onMove();
      repaint();
    });
    const resize = () => {
      const { clientWidth, clientHeight } = element;
      if (clientWidth * clientHeight === 0) return;
      Object.assign(element, {
        width: clientWidth * devicePixelRatio,
        height: clientHeight * devicePixelRatio,
      });
      camera.resize(clientWidth, clientHeight);
      paint();
    };
    const observer = new ResizeObserver(resize);
    const dark = matchMedia('(prefers-color-scheme: dark)');
    observer.observe(element);
    dark.onchange = repaint;
    camera.resize(element.clientWidth, element.clientHeight);
    setView({ camera, repaint });
    return () => {
      observer.disconnect();
      dark.onchange = null;
      cancelAnimationFrame(frame);
    };
  }, [picture.scene]);

  useLayoutEffect(() => view?.repaint(), Object.values(picture));
  return { canvas, camera: view?.camera };
}
